# shellcheck shell=bash disable=SC2034 # the scripts that source this use the variables
# Shared by the packaging scripts, which run in the repository's root.

# detail KEY prints a value of FyneApp.toml; a list comes out as "a;b;".
detail() {
	sed -n "s/^ *$1 *= *//p" FyneApp.toml | sed 's/", *"/;/g; s/"]$/;/; s/^\[//; s/"//g'
}

version=$(detail Version)
app_id=$(detail ID)

# fill TEMPLATE prints it with each @Key@ replaced by that value of FyneApp.toml.
fill() {
	local text key
	text=$(cat "$1")
	for key in Name ID Version Build GenericName Comment Categories Keywords ExecParams; do
		text=${text//@$key@/$(detail "$key")}
	done
	printf '%s\n' "$text"
}

# papers DIR writes the manual and the licences of the program that the
# environment (GOOS, CGO_ENABLED) would build.
papers() {
	mkdir -p "$1"
	cp -R LICENSE README.md docs "$1"
	scripts/licences.sh >"$1/THIRD-PARTY-LICENSES.txt"
}
