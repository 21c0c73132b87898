"""Mathematics as it is printed, whatever the output format."""
