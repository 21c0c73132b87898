; The installer that windows.py builds. It installs for one user, and never touches the course's data.

Unicode true
Name "problemgen"
OutFile "${OUT}"
InstallDir "$LOCALAPPDATA\Programs\problemgen"
RequestExecutionLevel user

!include MUI2.nsh
!define UNINSTALL_KEY "Software\Microsoft\Windows\CurrentVersion\Uninstall\problemgen"
!define MUI_FINISHPAGE_RUN "$INSTDIR\Start problemgen.cmd"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English
!insertmacro MUI_LANGUAGE Ukrainian
!insertmacro MUI_LANGUAGE Russian

Section
  ; An earlier version's libraries must not mix with these.
  RMDir /r "$INSTDIR\python"
  RMDir /r "$INSTDIR\lib"
  SetOutPath "$INSTDIR"
  File /r "${APP}\*"
  WriteUninstaller "$INSTDIR\uninstall.exe"
  CreateShortcut "$DESKTOP\problemgen.lnk" "$INSTDIR\Start problemgen.cmd" "" "$INSTDIR\python\python.exe"
  CreateShortcut "$SMPROGRAMS\problemgen.lnk" "$INSTDIR\Start problemgen.cmd" "" "$INSTDIR\python\python.exe"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayName "problemgen"
  WriteRegStr HKCU "${UNINSTALL_KEY}" DisplayVersion "${VERSION}"
  WriteRegStr HKCU "${UNINSTALL_KEY}" UninstallString '"$INSTDIR\uninstall.exe"'
SectionEnd

Section Uninstall
  RMDir /r "$INSTDIR\python"
  RMDir /r "$INSTDIR\lib"
  Delete "$INSTDIR\problemgen.cmd"
  Delete "$INSTDIR\Start problemgen.cmd"
  Delete "$INSTDIR\LICENSE.txt"
  Delete "$INSTDIR\uninstall.exe"
  RMDir "$INSTDIR"
  Delete "$DESKTOP\problemgen.lnk"
  Delete "$SMPROGRAMS\problemgen.lnk"
  DeleteRegKey HKCU "${UNINSTALL_KEY}"
SectionEnd
