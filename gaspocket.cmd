@echo off
rem Builds target\gaspocket.jar when it is missing or stale, then runs it with the arguments given.
setlocal DisableDelayedExpansion
set "root=%~dp0"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"

"%java%" -version >nul 2>&1
if not "%errorlevel%"=="0" (
  echo Java was not found; install a JDK, version 17 or later.>&2
  exit /b 2
)

pushd "%root%"
call :buildIfStale
set "built=%errorlevel%"
popd
if not "%built%"=="0" exit /b 2

"%java%" "@%root%packaging\jvm.options" -jar "%root%target\gaspocket.jar" %*
exit /b %errorlevel%

rem A batch file cannot compare two dates, but xcopy /d /l lists the files that are newer than their copies.
rem So each build leaves a copy of its sources in target\built-from.
:buildIfStale
if not exist target\gaspocket.jar goto build
for /f "delims=" %%f in ('xcopy /d /l /y pom.xml target\built-from\') do if exist "%%f" goto build
for %%d in (src\main icons) do (
  for /f "delims=" %%f in ('xcopy /d /l /y /s %%d target\built-from\%%d\') do if exist "%%f" goto build
)
exit /b 0

:build
call mvn --version >nul 2>&1
if not "%errorlevel%"=="0" goto noMaven
echo Building Gas Pocket Explorer; the first build downloads its libraries.>&2
call mvn -B -q -Dquick -Dmaven.test.skip=true package <nul >&2
if not "%errorlevel%"=="0" exit /b 2
xcopy /q /y pom.xml target\built-from\ >nul
for %%d in (src\main icons) do xcopy /q /y /s %%d target\built-from\%%d\ >nul
exit /b 0

:noMaven
if exist target\gaspocket.jar (
  echo Maven was not found, so the last build runs, although it may be out of date.>&2
  exit /b 0
)
echo Maven was not found; install it, then run this again.>&2
exit /b 2
