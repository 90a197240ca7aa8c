#!/bin/sh
# As `packages.sh install PURPOSE`, for packages that bring services: none of those named is
# started, now or at the next boot. A service that the machine already had is left as it is.
# usage: install-without-services.sh PURPOSE SERVICE...
set -eu

policy=/usr/sbin/policy-rc.d # Debian asks it before a package starts a service
forbidden=101
packages=$(dirname "$0")/packages.sh
purpose=$1
shift

[ -n "$("$packages" check "$purpose" 2>&1)" ] || exit 0
as_root=
[ "$(id -u)" -eq 0 ] || as_root=sudo

new=
for service; do
    [ -e "/etc/init.d/$service" ] || new="$new $service"
done

if [ ! -e $policy ]; then
    trap '$as_root rm -f $policy' EXIT
    trap 'exit 1' HUP INT TERM
    printf '#!/bin/sh\nexit %d\n' $forbidden | $as_root tee $policy >/dev/null
    $as_root chmod 755 $policy
fi
for service in $new; do
    answer=0
    $policy "$service" start || answer=$?
    if [ $answer -ne $forbidden ]; then
        echo "This machine's $policy would let $service start, so nothing was installed." >&2
        echo "If that is what you want, run: $packages install $purpose" >&2
        exit 1
    fi
done

"$packages" install "$purpose"
for service in $new; do
    $as_root /usr/sbin/update-rc.d "$service" disable
done
