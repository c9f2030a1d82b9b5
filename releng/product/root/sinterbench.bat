@echo off
rem Opens the workbench, or runs a command: see "sinterbench --help".
rem JAVA_HOME picks the Java, SINTERBENCH_OPTS adds JVM options, and SINTERBENCH_USER moves the settings folder.
setlocal DisableDelayedExpansion

set "INSTALL=%~dp0"
set "INSTALL=%INSTALL:~0,-1%"
set /p BUILD=<"%INSTALL%\configuration\build-id"
if not defined SINTERBENCH_USER set "SINTERBENCH_USER=%USERPROFILE%\.sinterbench"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "OPTIONS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData -XX:MaxRAMPercentage=60"

set "VERSION="
for /f "tokens=4" %%v in ('call "%JAVA%" -fullversion 2^>^&1 ^| findstr /c:"full version"') do set "VERSION=%%~v"
if not defined VERSION goto no_java
for /f "delims=.+-" %%m in ("%VERSION%") do if %%m LSS 17 goto no_java

rem A command's name never holds a dot or a slash.
set "FIRST=%~1"
if not defined FIRST goto workbench
if "%FIRST:~0,1%"=="-" goto command
if not "%FIRST:.=%"=="%FIRST%" goto workbench
if not "%FIRST:\=%"=="%FIRST%" goto workbench
if not "%FIRST:/=%"=="%FIRST%" goto workbench

:command
set "CACHE=%LOCALAPPDATA%\Sinterbench"
set "ARCHIVE=%CACHE%\%BUILD%-%VERSION%.jsa"
if not exist "%ARCHIVE%" call :share_classes >nul 2>&1
set "SHARE="
if exist "%ARCHIVE%" for %%a in ("%ARCHIVE%") do if %%~za GTR 0 set SHARE="-XX:SharedArchiveFile=%ARCHIVE%"
set "OPTIONS=%OPTIONS% -XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=4000"
rem Java refuses a second collector.
set | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul || set "OPTIONS=%OPTIONS% -XX:+UseSerialGC -XX:NewSize=32m -XX:PretenureSizeThreshold=1m"
"%JAVA%" %OPTIONS% %SHARE% %SINTERBENCH_OPTS% "-Dsinterbench.install=%INSTALL%" -jar "%INSTALL%\commands.jar" %*
exit /b %ERRORLEVEL%

:workbench
for %%j in ("%INSTALL%\plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~j"
start "" "%JAVA%w" %OPTIONS% %SINTERBENCH_OPTS% "-Dsinterbench.install=%INSTALL%" -jar "%LAUNCHER%" ^
    -configuration "%SINTERBENCH_USER%\configuration\%BUILD%" -data @noDefault %*
exit /b 0

rem Writes the class-data archive from the classes that a small job loads. An empty file records a failure.
:share_classes
set "DRAFT=%CACHE%\draft-%RANDOM%%RANDOM%"
mkdir "%DRAFT%" || exit /b
"%JAVA%" "-XX:DumpLoadedClassList=%DRAFT%\list" "-Dsinterbench.install=%INSTALL%" "-Dsinterbench.user=%DRAFT%" ^
    -jar "%INSTALL%\commands.jar" build "%INSTALL%\samples\bracket.stl" --layer 1 --json -o "%DRAFT%\job.cli"
rem Java 17 crashes on archiving a lambda of a class that needs picocli's old bytecode.
findstr /v /b /c:"@lambda-proxy org/sinterbench/cli/" "%DRAFT%\list" >"%DRAFT%\classes"
"%JAVA%" -Xshare:dump "-XX:SharedClassListFile=%DRAFT%\classes" "-XX:SharedArchiveFile=%DRAFT%\archive" ^
    "-XX:ErrorFile=%DRAFT%\crash" -cp "%INSTALL%\commands.jar" || type nul >"%DRAFT%\archive"
move /y "%DRAFT%\archive" "%ARCHIVE%"
rmdir /s /q "%DRAFT%"
exit /b

:no_java
echo sinterbench: Java 17 or later is needed. Install it, or set JAVA_HOME to its folder. 1>&2
if "%~1"=="" pause
exit /b 2
