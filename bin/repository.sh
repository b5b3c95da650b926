# For bin/test and bin/check-install, which install Plotwire without replacing a copy that you have installed.

# Makes a Maven repository in a folder. It shares all downloads with your own, but nothing of Plotwire.
link_repository() {
  local own=$HOME/.m2/repository group
  mkdir -p "$1/dev" "$own"/{ch,com,dev,io,jakarta,net,org,tools}
  for group in "$own"/* "$own"/dev/*; do
    case ${group#"$own"/} in
      dev | dev/plotwire | 'dev/*') ;;
      *) ln -s "$group" "$1/${group#"$own"/}" ;;
    esac
  done
}
