; Installs for one user, and so needs no administrator. "setup.exe /S" asks nothing.
; scripts/package defines VERSION, FOLDER, ICON, BANNER and OUTPUT.
Target amd64-unicode
RequestExecutionLevel user
ManifestDPIAware true
SetCompressor /SOLID lzma

Name "huffviz"
OutFile "${OUTPUT}"
BrandingText "huffviz ${VERSION}"
InstallDir "$LOCALAPPDATA\Programs\huffviz"

!define CLASSES "Software\Classes"
!define LESSON "huffviz.lesson"
!define UNINSTALL "Software\Microsoft\Windows\CurrentVersion\Uninstall\huffviz"

!include FileFunc.nsh
!include LogicLib.nsh
!include MUI2.nsh

!define MUI_ICON "${ICON}"
!define MUI_UNICON "${ICON}"
!define MUI_WELCOMEFINISHPAGE_BITMAP "${BANNER}"
!define MUI_WELCOMEPAGE_TITLE "Install huffviz"
!define MUI_WELCOMEPAGE_TEXT "huffviz shows how Huffman coding works, step by step.$\n$\nIt is installed for you alone, so you need no administrator. It gets a place in the Start menu, and opens .huffviz lessons."
!define MUI_FINISHPAGE_TITLE "huffviz is ready"
!define MUI_FINISHPAGE_TEXT "You will find it in the Start menu."
!define MUI_FINISHPAGE_RUN "$INSTDIR\huffviz.exe"
!define MUI_FINISHPAGE_RUN_TEXT "Open huffviz now"
!insertmacro MUI_PAGE_WELCOME
!insertmacro MUI_PAGE_INSTFILES
!insertmacro MUI_PAGE_FINISH
!define MUI_UNCONFIRMPAGE_TEXT_TOP "This removes huffviz. Your lessons and settings stay."
!insertmacro MUI_UNPAGE_CONFIRM
!insertmacro MUI_UNPAGE_INSTFILES
!insertmacro MUI_LANGUAGE English

; Windows can neither replace nor delete a program while it runs.
!macro RemoveProgram
    ${Do}
        Delete "$INSTDIR\huffviz.exe"
        ${IfNot} ${FileExists} "$INSTDIR\huffviz.exe"
            ${Break}
        ${EndIf}
        ${If} ${Cmd} `MessageBox MB_RETRYCANCEL "huffviz is open. Close it, then press Retry." /SD IDCANCEL IDCANCEL`
            Abort
        ${EndIf}
    ${Loop}
!macroend

!macro TellExplorerOfFileTypes
    System::Call "shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)"
!macroend

Section
    !insertmacro RemoveProgram
    SetOutPath "$INSTDIR"
    File "${FOLDER}/*"
    WriteUninstaller "$INSTDIR\uninstall.exe"

    CreateShortcut "$SMPROGRAMS\huffviz.lnk" "$INSTDIR\huffviz.exe"

    WriteRegStr HKCU "${CLASSES}\.huffviz" "" "${LESSON}"
    WriteRegStr HKCU "${CLASSES}\${LESSON}" "" "huffviz lesson"
    WriteRegStr HKCU "${CLASSES}\${LESSON}\DefaultIcon" "" "$INSTDIR\huffviz.exe,0"
    WriteRegStr HKCU "${CLASSES}\${LESSON}\shell\open\command" "" '"$INSTDIR\huffviz.exe" "%1"'
    !insertmacro TellExplorerOfFileTypes

    WriteRegStr HKCU "${UNINSTALL}" DisplayName "huffviz"
    WriteRegStr HKCU "${UNINSTALL}" DisplayVersion "${VERSION}"
    WriteRegStr HKCU "${UNINSTALL}" DisplayIcon "$INSTDIR\huffviz.exe,0"
    WriteRegStr HKCU "${UNINSTALL}" Publisher "The huffviz contributors"
    WriteRegStr HKCU "${UNINSTALL}" InstallLocation "$INSTDIR"
    WriteRegStr HKCU "${UNINSTALL}" UninstallString '"$INSTDIR\uninstall.exe"'
    WriteRegStr HKCU "${UNINSTALL}" QuietUninstallString '"$INSTDIR\uninstall.exe" /S'
    WriteRegDWORD HKCU "${UNINSTALL}" NoModify 1
    WriteRegDWORD HKCU "${UNINSTALL}" NoRepair 1
    ${GetSize} "$INSTDIR" "/S=0K" $0 $1 $2
    WriteRegDWORD HKCU "${UNINSTALL}" EstimatedSize $0
SectionEnd

Section Uninstall
    !insertmacro RemoveProgram
    ; Only our own files go, in case someone has saved a lesson beside them.
    Delete "$INSTDIR\huffviz.com"
    Delete "$INSTDIR\LICENSE.txt"
    Delete "$INSTDIR\NOTICES.txt"
    Delete "$INSTDIR\README.txt"
    Delete "$INSTDIR\uninstall.exe"
    RMDir "$INSTDIR"
    Delete "$SMPROGRAMS\huffviz.lnk"

    DeleteRegKey HKCU "${CLASSES}\.huffviz"
    DeleteRegKey HKCU "${CLASSES}\${LESSON}"
    DeleteRegKey HKCU "${UNINSTALL}"
    !insertmacro TellExplorerOfFileTypes
SectionEnd
