# Sourced by the scripts here. Builds the jar and the tools, and defines how to run one.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/../.."

./mvnw -B -q -P-checkers package -DskipTests dependency:build-classpath \
    -DincludeArtifactIds=jmh-core,jopt-simple,commons-math3 -Dmdep.outputFile=target/tools.classpath >&2
tools="target/rankone.jar:target/test-classes:$(cat target/tools.classpath)"

# Runs a command on the desktop, or on a virtual screen if there is none.
with_display() {
    if [ -n "${DISPLAY:-}" ] || [ "$(uname)" != Linux ]; then
        "$@"
    else
        # Without -noreset the server restarts after each client, on a core that a benchmark needs.
        xvfb-run -a -s '-screen 0 1280x720x24 -noreset' "$@"
    fi
}
