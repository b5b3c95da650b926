@echo off
rem Runs the plotwire command with the Java in JAVA_HOME, or else the one on the path.
setlocal
set "PLOTWIRE_JAVA=java"
if defined JAVA_HOME set "PLOTWIRE_JAVA=%JAVA_HOME:"=%\bin\java"
"%PLOTWIRE_JAVA%" --enable-native-access=ALL-UNNAMED -cp "%~dp0..\lib\*" dev.plotwire.cli.internal.Main %*
set "PLOTWIRE_EXIT=%ERRORLEVEL%"
if "%PLOTWIRE_EXIT%"=="9009" echo plotwire: Java was not found. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b %PLOTWIRE_EXIT%
