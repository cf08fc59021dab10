@echo off
rem Runs fedit with the Java of JAVA_HOME or the PATH, and with the JVM options in JAVA_OPTS.
setlocal

set "FEDIT_JAVA=java"
if defined JAVA_HOME set "FEDIT_JAVA=%JAVA_HOME%\bin\java"

"%FEDIT_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr -XX:MaxRAMPercentage=80 %JAVA_OPTS% -jar "%~dp0..\lib\fedit.jar" %*
exit /b %ERRORLEVEL%
