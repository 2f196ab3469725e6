@echo off
rem Runs Cimbra, building it on first use. After a change to the sources, run "mvn package -DskipTests".
setlocal
set "CLUSTER=%~dp0application\target\cimbra\cimbra"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if exist "%CLUSTER%\.lastModified" goto run

echo cimbra: building, which takes a minute or two / compilando, tarda uno o dos minutos 1>&2
pushd "%~dp0"
call mvn --batch-mode --quiet package -Dmaven.test.skip=true 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if "%BUILT%"=="0" goto run
echo cimbra: the build failed. It needs JDK 17 and Maven 3.8 or later. 1>&2
exit /b 2

:run
"%JAVA%" -XX:+UseParallelGC %CIMBRA_JAVA_OPTIONS% -cp "%CLUSTER%\modules\org-cimbra-launcher.jar" org.cimbra.launcher.Main %*
exit /b %ERRORLEVEL%
