@echo off
rem Runs the Cimbra in the folder above this one: the workbench, or any command.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
"%JAVA%" -XX:+UseParallelGC %CIMBRA_JAVA_OPTIONS% -cp "%~dp0..\cimbra\modules\org-cimbra-launcher.jar" org.cimbra.launcher.Main %*
if not "%ERRORLEVEL%"=="9009" exit /b %ERRORLEVEL%
echo cimbra: Java is needed. Install Java 17 or later. / Instale Java 17 o posterior. 1>&2
pause
exit /b 2
