"""What is printed from an exam: one document model, and thin layouts over it."""
