@echo off
rem Runs the installed Maven if it is 3.8 or newer. Otherwise runs the one pinned in
rem .mvn\wrapper\maven-wrapper.properties, downloaded once into MAVEN_USER_HOME (.m2 in the profile).
setlocal EnableExtensions DisableDelayedExpansion

rem Maven needs both java and javac, and its own words for an old or missing one name no remedy.
set "MVNW_BIN="
if defined JAVA_HOME set "MVNW_BIN=%JAVA_HOME%\bin\"
set "MVNW_JAVAC=0"
for /f "tokens=2 delims=.-+ " %%v in ('call "%%MVNW_BIN%%javac.exe" --version 2^>nul') do set "MVNW_JAVAC=%%v"
if %MVNW_JAVAC% LSS 17 goto nojdk
rem Java 8 does not know this option. It is often ahead of a newer JDK on the PATH.
"%MVNW_BIN%java.exe" --version >nul 2>&1
if errorlevel 1 goto oldjava

set "MVNW_MAJOR=0"
set "MVNW_MINOR=0"
for /f "tokens=3,4 delims=. " %%a in ('mvn.cmd -B --version 2^>nul ^| findstr /c:"Apache Maven "') do (
    set "MVNW_MAJOR=%%a"
    set "MVNW_MINOR=%%b"
)
set "MVNW_MAVEN="
for %%m in (mvn.cmd) do set "MVNW_MAVEN=%%~$PATH:m"
if %MVNW_MAJOR% GTR 3 goto run
if %MVNW_MAJOR% EQU 3 if %MVNW_MINOR% GEQ 8 goto run

set "MVNW_PROPERTIES=%~dp0.mvn\wrapper\maven-wrapper.properties"
if not exist "%MVNW_PROPERTIES%" goto unpinned
for /f "usebackq eol=# tokens=1,* delims==" %%a in ("%MVNW_PROPERTIES%") do set "MVNW_%%a=%%b"
if not defined MAVEN_USER_HOME set "MAVEN_USER_HOME=%USERPROFILE%\.m2"
set "MVNW_CACHE=%MAVEN_USER_HOME%\wrapper\rankone"
set "MVNW_NAME=apache-maven-%MVNW_version%"
set "MVNW_MAVEN=%MVNW_CACHE%\%MVNW_NAME%\bin\mvn.cmd"
if exist "%MVNW_MAVEN%" goto run

rem Paths reach PowerShell as variables, so that spaces, accents and quotes in them need no escaping.
rem Maven is unpacked beside the cache and renamed, so that a broken run leaves no half of it there.
powershell -NoProfile -NonInteractive -Command ^
 "$ErrorActionPreference = 'Stop';" ^
 "$work = [IO.Path]::Combine($env:MVNW_CACHE, 'download.' + [IO.Path]::GetRandomFileName());" ^
 "try {" ^
 "$null = [IO.Directory]::CreateDirectory($work);" ^
 "$zip = [IO.Path]::Combine($work, 'maven.zip');" ^
 "[Net.ServicePointManager]::SecurityProtocol = [Net.ServicePointManager]::SecurityProtocol -bor 3072;" ^
 "function Download($base) {" ^
 "$url = $base + '/' + $env:MVNW_NAME + '-bin.zip';" ^
 "[Console]::Error.WriteLine('mvnw: Downloading ' + $url);" ^
 "(New-Object Net.WebClient).DownloadFile($url, $zip) };" ^
 "try { Download $env:MVNW_baseUrl } catch { Download $env:MVNW_archiveUrl };" ^
 "$hash = [Security.Cryptography.SHA512]::Create().ComputeHash([IO.File]::ReadAllBytes($zip));" ^
 "if ([BitConverter]::ToString($hash).Replace('-', '') -ne $env:MVNW_zipSha512) {" ^
 "throw 'The SHA-512 checksum of the download is not the pinned one, so it was not used.' };" ^
 "Add-Type -AssemblyName System.IO.Compression.FileSystem;" ^
 "[IO.Compression.ZipFile]::ExtractToDirectory($zip, $work);" ^
 "$maven = [IO.Path]::Combine($env:MVNW_CACHE, $env:MVNW_NAME);" ^
 "if (-not [IO.File]::Exists($env:MVNW_MAVEN)) {" ^
 "if ([IO.Directory]::Exists($maven)) { [IO.Directory]::Delete($maven, $true) };" ^
 "[IO.Directory]::Move([IO.Path]::Combine($work, $env:MVNW_NAME), $maven) }" ^
 "} catch { [Console]::Error.WriteLine('mvnw: ' + $_.Exception.Message); exit 1 }" ^
 "finally { if ([IO.Directory]::Exists($work)) { [IO.Directory]::Delete($work, $true) } }"
if exist "%MVNW_MAVEN%" goto run
echo mvnw: Try again, or install Maven 3.8 or newer. 1>&2
exit /b 1

:nojdk
echo mvnw: No JDK of version 17 or newer was found. Install one, for example from adoptium.net, and set JAVA_HOME to its folder. 1>&2
exit /b 1

:oldjava
echo mvnw: The first java on the PATH is too old. Set JAVA_HOME to the folder of your JDK. 1>&2
exit /b 1

:unpinned
echo mvnw: Cannot read "%MVNW_PROPERTIES%". 1>&2
exit /b 1

:run
rem Without "call", the arguments are not expanded twice, and Maven's exit code is the script's.
"%MVNW_MAVEN%" %*
