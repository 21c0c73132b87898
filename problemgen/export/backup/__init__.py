"""A finished Moodle quiz as the backup of one activity, in the format of Moodle 4.0, which later releases restore."""
