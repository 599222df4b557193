@echo off
rem Starts Curvecast. It needs Java 17 or later, from JAVA_HOME or else from the PATH.
setlocal
set "JAVA=java.exe"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if exist "%JAVA%" goto run
where /q java.exe && set "JAVA=java.exe" && goto run
echo error: Java is missing. Install Java 17 or later, or set JAVA_HOME. 1>&2
exit /b 1

:run
rem The options are those of bin/curvecast, which explains them.
"%JAVA%" -XX:+UseSerialGC -Xms64m -Xmn32m -XX:MaxRAMPercentage=75 -XX:-UsePerfData ^
  -Xshare:auto -Xlog:disable -XX:+DisplayVMOutputToStderr ^
  -Dfile.encoding=UTF-8 -Dsun.misc.unsafe.memory.access=allow -Djdk.console=java.base ^
  %JAVA_OPTS% -jar "%~dp0..\lib\boot\launcher.jar" %*
exit /b %ERRORLEVEL%
