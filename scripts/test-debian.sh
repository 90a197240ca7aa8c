#!/bin/sh
# Runs `make TARGET` for each of $TARGETS, on a fresh clone of HEAD, in a minimal Debian $SUITE. The
# chroot is made in $CHROOTS, and kept for the next run. A $CORPUS is lent to it, read-only.
set -eu
PATH=$PATH:/usr/sbin:/sbin

refuse() {
    echo "make test-debian: $*" >&2
    exit 2
}

case $SUITE in
'' | *[!a-z]*) refuse "SUITE=$SUITE is not the name of a release, such as trixie" ;;
esac
[ -e "/usr/share/debootstrap/scripts/$SUITE" ] || refuse "debootstrap knows no SUITE=$SUITE"
[ -z "${CORPUS:-}" ] || [ -d "$CORPUS" ] || refuse "CORPUS=$CORPUS is not a folder"
root=$(realpath -m "$CHROOTS/$SUITE")

if [ "${1:-}" != --inside ]; then
    git rev-parse --verify -q HEAD >/dev/null || refuse 'it clones HEAD, so it needs a git checkout'
    [ -z "$(git status --porcelain)" ] || echo 'Only what is committed is tested.'
    as_root=
    if [ "$(id -u)" -ne 0 ]; then
        command -v sudo >/dev/null || refuse 'a chroot needs root, and there is no sudo'
        as_root=sudo
    fi
    mkdir -p "$CHROOTS"
    exec 9>"$root.lock"
    flock -n 9 || refuse "another run is using $root"
    git bundle create -q "$root.bundle" HEAD
    # With mounts and process numbers of its own, it leaves nothing mounted or running.
    $as_root env SUITE="$SUITE" TARGETS="$TARGETS" CHROOTS="$CHROOTS" CORPUS="${CORPUS:-}" \
        MIRROR="${MIRROR:-}" WERROR="${WERROR:-}" SEED="${SEED:-}" http_proxy="${http_proxy:-}" \
        unshare --mount --pid --mount-proc --kill-child "$0" --inside
    exit
fi

if [ ! -e "$root/.made" ]; then
    # shellcheck disable=SC2016 # apt's variable
    mirror=${MIRROR:-$(apt-get indextargets --format '$(REPO_URI)' 'Label: Debian' 2>/dev/null | head -n 1)}
    echo "Making a Debian $SUITE in $root"
    rm -rf --one-file-system "$root"
    debootstrap --variant=minbase --include=make,git "$SUITE" "$root" ${mirror:+"$mirror"} \
        >"$root.log" 2>&1 || { tail "$root.log" >&2 && exit 1; }
    printf '#!/bin/sh\nexit 101\n' >"$root/usr/sbin/policy-rc.d" # no package starts a service
    chmod 755 "$root/usr/sbin/policy-rc.d"
    touch "$root/.made"
fi

# It reaches its packages as this machine does.
cp /etc/resolv.conf /etc/hosts "$root/etc"
apt-config dump | grep -Ei '^Acquire::(https?::Proxy|Check-)' >"$root/etc/apt/apt.conf.d/90host" || true

mount --bind "$root" "$root" # a test may then make namespaces of its own
mount -t proc proc "$root/proc"
mount --rbind /dev "$root/dev"
mount --rbind /sys "$root/sys"
if [ -n "$CORPUS" ]; then
    mkdir -p "$root/corpus"
    mount --bind -o ro "$CORPUS" "$root/corpus"
fi
mv "$root.bundle" "$root/kbsim.bundle"

# shellcheck disable=SC2016 # for the shell inside
exec chroot "$root" env -i PATH=/usr/sbin:/usr/bin HOME=/root TERM=dumb TARGETS="$TARGETS" \
    ${CORPUS:+CORPUS=/corpus} ${WERROR:+WERROR=1} ${SEED:+SEED="$SEED"} \
    ${http_proxy:+http_proxy="$http_proxy"} sh -ec '
    rm -rf /kbsim
    git -c advice.detachedHead=false clone -q /kbsim.bundle /kbsim
    cd /kbsim
    . /etc/os-release
    settings=
    for word in $TARGETS; do
        case $word in
        *=*) settings="$settings $word" ;;
        *) echo "== make$settings $word, on $PRETTY_NAME" && make $settings "$word" ;;
        esac
    done'
