"""Long work, done in other processes so that students never wait for it."""
