// Going through doubtful answers: typing replaces the first `?` or the whole reading, and Esc passes one over.
"use strict";

{
  const box = document.getElementById("typed");
  const gap = box?.value.indexOf("?") ?? -1;
  if (gap < 0) box?.select();
  else box.setSelectionRange(gap, gap + 1);
  addEventListener("keydown", (event) => event.key === "Escape" && document.getElementById("skip").click());
}
