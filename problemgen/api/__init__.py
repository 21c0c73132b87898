"""Whole jobs, which the command line, the web app and the public functions share."""
