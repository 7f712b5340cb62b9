@echo off
rem Runs Pincer from an unpacked archive.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%java%" goto run
if not defined JAVA_HOME where /q java && goto run
echo pincer: needs Java 17 or later, on PATH or in JAVA_HOME 1>&2
exit /b 2

:run
"%java%" "@%~dp0..\lib\jvm.options" %PINCER_JAVA_OPTS% -jar "%~dp0..\lib\pincer.jar" %*
exit /b %ERRORLEVEL%
