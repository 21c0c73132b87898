"""The web app: practice, tickets and homework."""
