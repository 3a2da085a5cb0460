@echo off
rem Runs Hearken from its sources, building it first when they have changed.
setlocal DisableDelayedExpansion
set "HEARKEN_ROOT=%~dp0"
set "HEARKEN_JAR=%~dp0app\target\hearken.jar"
set "HEARKEN_JAVA=java"
if defined JAVA_HOME set "HEARKEN_JAVA=%JAVA_HOME%\bin\java.exe"

"%HEARKEN_JAVA%" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul
if errorlevel 1 goto nojava

if not exist "%HEARKEN_JAR%" goto build
if not exist "%HEARKEN_ROOT%app\target\lib" goto build
rem Folders count too: deleting a source changes only its folder's time.
powershell -NoProfile -NonInteractive -Command "Set-Location -LiteralPath $env:HEARKEN_ROOT; $built = (Get-Item -LiteralPath $env:HEARKEN_JAR).LastWriteTimeUtc; $sources = @(Get-Item pom.xml, *\pom.xml, app\*\pom.xml) + @(Get-Item *\src\main, app\*\src\main, src-assets -ErrorAction SilentlyContinue | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTimeUtc -gt $built }) { exit 1 } else { exit 0 }" <nul
if not errorlevel 1 goto run

:build
where mvn >nul 2>&1
if errorlevel 1 goto nomaven
>&2 echo Building Hearken. The first time takes a few minutes.
pushd "%HEARKEN_ROOT%"
call mvn -B -q -Dquick -DskipTests -pl app/launcher -am package 1>&2 <nul
set "HEARKEN_BUILD=%ERRORLEVEL%"
popd
if not "%HEARKEN_BUILD%"=="0" goto nobuild
rem Maven leaves the jar alone when only another module has changed.
powershell -NoProfile -NonInteractive -Command "(Get-Item -LiteralPath $env:HEARKEN_JAR).LastWriteTime = Get-Date" <nul

:run
"%HEARKEN_JAVA%" -jar "%HEARKEN_JAR%" %*
exit /b %ERRORLEVEL%

:nojava
>&2 echo hearken: Java 17 or newer is needed. Install a JDK, or point JAVA_HOME at one.
exit /b 1

:nomaven
>&2 echo hearken: Maven is needed to build Hearken, and mvn was not found on the PATH.
exit /b 1

:nobuild
>&2 echo hearken: the build failed; Maven's messages are above.
exit /b 1
