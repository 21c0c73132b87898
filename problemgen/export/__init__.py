"""Question banks and gradebooks in the formats that an LMS imports. docs/lms.md describes each."""
