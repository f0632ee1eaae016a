@echo off
rem Runs the jar beside this script. JAVA_OPTS goes to the JVM, and overrides the flags set here.
setlocal DisableDelayedExpansion

set "JAVA=java.exe"
if not defined JAVA_HOME goto run
rem JAVA_HOME is often set with quotes around it.
set JAVA=%JAVA_HOME:"=%\bin\java.exe
if not exist "%JAVA%" goto noJava

:run
rem The JVM's own warnings would otherwise land among the results, on standard output.
set "FLAGS=-XX:MaxRAMPercentage=50 -Xlog:disable -Xlog:all=warning:stderr"
"%JAVA%" %FLAGS% -Dgraphstreams.command=moa-graphstreams %JAVA_OPTS% -jar "%~dp0moa-graphstreams-all.jar" %*
rem 9009 is cmd's code for a program that it did not find.
if %ERRORLEVEL% neq 9009 exit /b %ERRORLEVEL%

:noJava
echo error: Java 17 or later is needed: put java on the PATH, or set JAVA_HOME 1>&2
exit /b 2
