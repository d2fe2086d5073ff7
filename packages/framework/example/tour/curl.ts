/** Commands to try against the running service. */
export function curlCommands(origin: string, token: string): string {
  return [
    `curl -g '${origin}/contacts?filter[city]=Oslo'`,
    `curl -H 'Accept: text/csv' ${origin}/contacts`,
    `curl -i -d name=Demo+Shop -d city=Turin -d birthday=1990-12-31 ${origin}/contacts`,
    `curl -i -X DELETE ${origin}/contacts/1/addresses/1   # 409: the default address`,
    `curl -i -X DELETE ${origin}/contacts/1/addresses/2`,
    `curl -X PUT -F photo=@LICENSE ${origin}/contacts/1/photo`,
    `curl -H 'Authorization: Bearer ${token}' ${origin}/admin/log`,
  ].join('\n');
}
