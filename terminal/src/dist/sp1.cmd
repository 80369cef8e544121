@echo off
rem Runs the jar of an unpacked archive.
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

rem Java refuses two collectors, so ours gives way to the user's.
set "collector=-XX:+UseParallelGC -Xmn32m -XX:MaxTenuringThreshold=0"
set | findstr /r /c:"^[A-Z0-9_]*JAVA[A-Z_]*_OPTIONS=.*-XX:+Use[A-Za-z0-9]*GC\>" >nul && set "collector="

"%java%" "@%~dp0..\lib\java.options" %collector% %SP1_JAVA_OPTIONS% -jar "%~dp0..\lib\sp1.jar" %*
if %errorlevel% equ 9009 echo sp1: there is no Java here; it needs Java 17 or later>&2 & exit /b 2
exit /b %errorlevel%
