# shellcheck shell=sh
# What the scripts in this folder share. They set $root, the checkout, first.

# Holds Maven, the lint tools and the products that are run. It outlives "mvn clean", and may be deleted.
work=${root:?}/.build
maven_version=3.9.16

say() {
    printf '%s: %s\n' "${0##*/}" "$1" >&2
}

fail() {
    say "$1"
    exit 2
}

jdk_tool() {
    tool=${JAVA_HOME:+$JAVA_HOME/bin/}$1
    shift
    "$tool" "$@"
}

# Java takes the encoding of file names from the locale.
use_utf8() {
    [ -x /usr/libexec/java_home ] || export LC_ALL=C.UTF-8
}

# Waits for other builds of this checkout. The lock lasts until the calling shell or subshell ends.
lock() {
    mkdir -p "$work" || fail "cannot write to $work"
    exec 9>"$work/lock"
    if command -v flock >/dev/null && ! flock -n 9; then
        say 'waiting for another build of this checkout'
        flock 9
    fi
}

# Installs those of the named Debian packages that are missing.
install_packages() {
    if ! command -v dpkg-query >/dev/null; then
        say "this is not Debian; make sure that you have the equivalents of: $*"
        return
    fi
    installed=$(dpkg-query -W -f '${db:Status-Status} ${Package}\n' | sed -n 's/^installed //p')
    missing=
    for package; do
        printf '%s\n' "$installed" | grep -qx -e "$package" -e "${package}t64" || missing="$missing $package"
    done
    [ -n "$missing" ] || return 0
    say "installing missing system packages:$missing"
    sudo=
    [ "$(id -u)" = 0 ] || sudo=sudo
    # shellcheck disable=SC2086
    { $sudo apt-get update -q && $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qy --no-install-recommends $missing; } >&2 ||
        fail "could not install them. As root, run: apt-get install$missing"
}

workbench_packages='libgtk-3-0 libgl1 libglx-mesa0 libgl1-mesa-dri libegl1 libglu1-mesa fonts-dejavu-core'
export workbench_packages

# Tycho needs Maven 3.9. Any Maven can fetch it, through the user's own mirrors and proxies.
fetch_maven() (
    command -v mvn >/dev/null || fail 'Maven is needed, in any version (Debian: apt-get install maven)'
    say "getting Maven $maven_version"
    # Outside the checkout, or the older Maven would try to load Tycho.
    draft=$(mktemp -d) && cd "$draft" || exit
    trap 'rm -rf "$draft"' EXIT
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy -DoutputDirectory=. \
        -Dartifact="org.apache.maven:apache-maven:$maven_version:tar.gz:bin" >&2 || fail 'could not get Maven'
    rm -rf "$work/maven.part" && mkdir "$work/maven.part" || exit
    tar -xzf ./*.tar.gz -C "$work/maven.part" --strip-components=1 || exit
    settings=$(mvn -B -v | sed -n 's/^Maven home: //p')/conf/settings.xml
    [ ! -f "$settings" ] || ln -sf "$settings" "$work/maven.part/conf/settings.xml"
    mv "$work/maven.part" "$work/maven-$maven_version"
)

# Runs Maven in the checkout. The caller holds the lock.
maven() (
    use_utf8
    jdk_tool java -version 2>&1 | grep -Eq ' version "(1[7-9]|[2-9][0-9])' ||
        fail 'Java 17 or later is needed. Install it (Debian: openjdk-17-jdk) or set JAVA_HOME.'
    [ -d "$work/maven-$maven_version" ] || fetch_maven || exit
    cd "$root" || exit
    # Unlike -q, this shows compiler warnings. It drops p2's remark on each jar that has no digest.
    log=-Dorg.slf4j.simpleLogger
    quiet="$log.defaultLogLevel=warn $log.log.org.eclipse.sisu.osgi.connect=error"
    MAVEN_OPTS="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC $quiet ${MAVEN_OPTS-}" \
        "$work/maven-$maven_version/bin/mvn" -B -ntp "$@" </dev/null 9>&-
)

# Names the folder for the product of the sources as they are now. Tests and docs do not count.
product_folder() {
    key=$(cd "$root" && find pom.xml .mvn target-platform bundles features releng/product releng/samples \
        \( -name target -o -name bin -o -name lib -o -name pom.tycho -o -name '.*' ! -name .mvn \) -prune \
        -o -type f -exec cksum {} + | LC_ALL=C sort | cksum)
    printf '%s\n' "$work/product-${key%% *}"
}

# Copies this platform's fresh product to the folder $1, where no later build disturbs it, and keeps the newest three.
keep_product() (
    case $(uname -s) in Darwin) system=macos ;; *) system=linux ;; esac
    case $(uname -m) in arm64 | aarch64) processor=aarch64 ;; *) processor=x86_64 ;; esac
    [ ! -d "$1" ] || exit 0
    cd "$work" && rm -rf product.part || exit
    cp -R "$root/releng/product/target/install/$system-$processor/sinterbench" product.part && mv product.part "$1" || exit
    # shellcheck disable=SC2012 # the names are our own
    ls -dt product-* | sed 1,3d | xargs rm -rf
)

# Sets $product to an installation of the present sources, which is built if need be.
require_product() {
    product=$(product_folder)
    [ -d "$product" ] || (
        lock
        [ ! -d "$product" ] || exit 0
        say 'building Sinterbench, which takes a minute or two'
        maven -Dquick clean package >"$work/build.log" 2>&1 || {
            cat "$work/build.log"
            fail 'the build failed'
        }
        keep_product "$product"
    ) >&2 || exit 2
}

# Runs a main class of the tool bundle tests/$1 on the product's class path, with any further arguments.
run_tool() (
    require_product
    use_utf8
    sources=$root/tests/$1/src
    main=$2
    shift 2
    scratch=$(mktemp -d) || exit
    trap 'rm -rf "$scratch"' EXIT
    trap 'exit 130' HUP INT TERM
    find "$sources" -name '*.java' | sed 's/.*/"&"/' >"$scratch/sources"
    jdk_tool javac -encoding UTF-8 -proc:none -d "$scratch/classes" -cp "$product/commands.jar" \
        -sourcepath "$root/tests/org.sinterbench.testing/src" "@$scratch/sources" || exit
    jdk_tool java -XX:+UseParallelGC -cp "$scratch/classes:$product/commands.jar" -Djava.io.tmpdir="$scratch" \
        -Dsinterbench.checkout="$root" -Dsinterbench.install="$product" -Dsinterbench.user="$scratch/user" "$main" "$@"
)

# Runs a main class of the lint tools, with further arguments and then every Java file. The caller holds the lock.
lint_tool() (
    use_utf8
    key=$(cksum <"$root/releng/lint/pom.xml")
    tools=$work/lint-${key%% *}
    if [ ! -d "$tools" ]; then
        rm -rf "$work/lint.part"
        maven -f releng/lint/pom.xml dependency:copy-dependencies -DoutputDirectory="$work/lint.part" &&
            mv "$work/lint.part" "$tools" || exit
    fi
    for package in api code file main parser tree util; do
        set -- "--add-exports=jdk.compiler/com.sun.tools.javac.$package=ALL-UNNAMED" "$@"
    done
    cd "$root" && find . \( -name target -o -name '.?*' \) -prune -o -name '*.java' \
        -exec "${JAVA_HOME:+$JAVA_HOME/bin/}java" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -cp "$tools/*" "$@" {} +
)

formatter() {
    lint_tool com.palantir.javaformat.java.Main --palantir --skip-reflowing-long-strings "$@"
}
