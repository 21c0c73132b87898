"""What the app keeps, in SQLite or PostgreSQL. Times are seconds since 1970, in UTC."""
