"""Processes that the server starts."""

import multiprocessing
import os
import threading


def end_with_parent() -> None:
    """End this process when its parent ends.

    A killed server cannot stop its children, and they would keep its port or its job.
    """
    if parent := multiprocessing.parent_process():

        def wait() -> None:
            parent.join()
            os._exit(1)

        threading.Thread(target=wait, daemon=True).start()
