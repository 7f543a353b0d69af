@echo off
rem Starts the demo, after building it if its jar is missing. After a change, run mvn package.
setlocal
set "jar=%~dp0demo\target\caretline-demo.jar"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
if not exist "%jar%" (
  echo caretline: building... 1>&2
  call mvn -B -q -Dquick -Dmaven.test.skip -f "%~dp0pom.xml" -pl demo -am package <nul 1>&2
  if errorlevel 1 exit /b 1
)
"%java%" -jar "%jar%" %*
exit /b %errorlevel%
