"""From equations to steps, and from steps to numbers."""
