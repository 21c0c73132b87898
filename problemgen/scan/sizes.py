"""The sizes of a slip, in millimetres. The reader is trained on boxes of these sizes."""

PAGE = (210.0, 297.0)
DIGIT_BOX = (6.8, 9.0)
TICK_BOX = (4.6, 4.6)
CODE = 16.0
"""The side of a corner's QR code."""
CORNERS = ((10.0, 10.0), (184.0, 10.0), (184.0, 271.0), (10.0, 271.0))
"""The top left corner of each code, clockwise."""
