@echo off
rem Runs the jar beside this script. JAVA_OPTS goes to the JVM, and overrides the flags set here.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:MaxRAMPercentage=50 -Dgraphstreams.command=moa-graphstreams %JAVA_OPTS% -jar "%~dp0moa-graphstreams-all.jar" %*
exit /b %ERRORLEVEL%
