#!/bin/sh
# Runs the installed Maven if it is 3.8 or newer. Otherwise runs the one pinned in
# .mvn/wrapper/maven-wrapper.properties, downloaded once into $MAVEN_USER_HOME (~/.m2).
set -eu

fail() {
    printf 'mvnw: %s\n' "$1" >&2
    exit 1
}

has() {
    command -v "$1" >/dev/null 2>&1
}

# This asks the Java that Maven will use. A JRE has no compiler, and Maven's own words for that name no remedy.
java=$("${JAVA_HOME:+$JAVA_HOME/bin/}java" -XshowSettings:properties -version 2>&1 </dev/null | tr -d '\r') || true
home=$(printf '%s\n' "$java" | sed -n 's/^ *java.home = //p')
release=$(printf '%s\n' "$java" | sed -n 's/^ *java.specification.version = \(1\.\)\{0,1\}//p')
remedy="Install a JDK, version 17 or newer, for example from adoptium.net."
[ -n "$release" ] || fail "Java was not found${JAVA_HOME:+ in JAVA_HOME, which is $JAVA_HOME}. $remedy"
[ "$release" -ge 17 ] || fail "The Java in $home is version $release. $remedy"
[ -x "$home/bin/javac" ] || [ -x "$home/bin/javac.exe" ] || fail "The Java in $home has no compiler. $remedy"

cache=${MAVEN_USER_HOME:-$HOME/.m2}/wrapper/rankone

if has mvn; then
    # Asking for the version starts a JVM, so a good answer is remembered for that very file.
    installed=$(ls -lL "$(command -v mvn)")
    [ "$installed" != "$(cat "$cache/installed" 2>/dev/null)" ] || exec mvn "$@"
    case $(mvn -B --version </dev/null 2>/dev/null | sed -n 's/.*Apache Maven \([0-9][0-9.]*\).*/\1/p') in
        3.[89].* | 3.[1-9][0-9].* | [4-9].* | [1-9][0-9].*)
            { mkdir -p "$cache" && printf '%s' "$installed" >"$cache/installed"; } 2>/dev/null || true
            exec mvn "$@"
            ;;
    esac
fi

properties=$(dirname -- "$0")/.mvn/wrapper/maven-wrapper.properties
[ -r "$properties" ] || fail "Cannot read $properties."

property() {
    sed -n "s/^$1=//p" <"$properties" | tr -d '\r' | grep . || fail "$properties has no $1."
}

version=$(property version)
base=$(property baseUrl)
fallback=$(property archiveUrl)
expected=$(property tarGzSha512)
maven=$cache/apache-maven-$version

download() {
    url=$1/apache-maven-$version-bin.tar.gz
    printf 'mvnw: Downloading %s\n' "$url" >&2
    if has curl; then
        curl --fail --silent --show-error --location --connect-timeout 30 --output "$archive" "$url"
    elif has wget; then
        wget -q -T 30 -O "$archive" "$url"
    else
        fail "Neither curl nor wget was found. Install one, or Maven 3.8 or newer."
    fi
}

if [ ! -x "$maven/bin/mvn" ]; then
    mkdir -p "$cache"
    # Unpacked beside the cache and renamed, so that a broken run leaves no half of a Maven in it.
    work=$(mktemp -d "$cache/download.XXXXXX")
    trap 'rm -rf "$work"' EXIT
    trap 'exit 1' HUP INT TERM
    archive=$work/maven.tar.gz

    download "$base" || download "$fallback" ||
        fail "The download failed. Check the connection, or install Maven 3.8 or newer."

    if has sha512sum; then
        actual=$(sha512sum <"$archive")
    elif has shasum; then
        actual=$(shasum -a 512 <"$archive")
    else
        fail "Neither sha512sum nor shasum was found. Install one, or Maven 3.8 or newer."
    fi
    [ "${actual%% *}" = "$expected" ] ||
        fail "The download's SHA-512 checksum is not the pinned one, so it was not used. Try again."

    (cd "$work" && tar -xzf maven.tar.gz)
    # Another run may have finished first.
    if [ ! -x "$maven/bin/mvn" ]; then
        rm -rf "$maven"
        mv "$work/apache-maven-$version" "$cache/" || [ -x "$maven/bin/mvn" ]
    fi
    rm -rf "$work"
fi

exec "$maven/bin/mvn" "$@"
