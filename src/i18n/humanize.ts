/** Turns keys into words. The rules are those of English, in which keys are nearly always written. */

/** Words with a spelling of their own. None of them is also a common word. */
const SPELLINGS = new Map(
  `ACL AI API ARN AWS BCC CA CC CDN CI CIDR CLI CORS CPU CRD CSP CSRF CSS CSV DB DNS EC2 FAQ FQDN FTP
  GCP GCS GID GPS GPU GUI GUID HTML HTTP HTTPS IAM IBAN ID IMAP IO IP IPv4 IPv6 ISBN ISO JDBC JS
  JSON JSX JVM JWT K8s KMS LDAP MFA MIME MQTT MTU NFS OAuth OAuth2 OIDC OS OTP PDF PEM PID PVC RBAC
  RGB RPC RSA RSS S3 SAML SASL SDK SEO SFTP SHA SKU SMS SMTP SQL SSH SSL SSN SSO SVG TCP TLS TSV TTL
  UDP UI UID URI URL USB UTC UUID VAT VM VPC VPN XML YAML
  CRL OCI OCSP QoS SLA SLO ESLint GitHub GitLab GraphQL JavaScript MySQL TypeScript`
    .split(/\s+/)
    .map((word) => [word.toLowerCase(), word]),
);

function spell(word: string): string {
  const lower = word.toLowerCase();
  const singular = lower.endsWith('s') && SPELLINGS.get(lower.slice(0, -1));
  const isAcronym = singular && /[A-Z][^S]$/.test(singular) && lower !== 'ios' && lower !== 'cas';
  return SPELLINGS.get(lower) ?? (isAcronym ? `${singular}s` : word);
}

/** A path of names, as settings have them. The name of a file or a host is not one. */
const DOTTED =
  /^([a-z][\w-]+\.)+(?!(json|ya?ml|toml|xml|ini|conf|txt|md|[cm]?[jt]s|com|org|net|io|dev)$)[a-z][\w-]+$/i;

export const capitalized = (text: string): string =>
  text.replace(/^./u, (initial) => initial.toUpperCase());

/** Makes a label of a key: `firstName` and `first_name` give "First name", and `apiUrl` "API URL". */
export function humanize(key: string): string {
  if (DOTTED.test(key)) return key.split('.').map(humanize).join(': ');
  const words = key
    .replace(/OAuth|IPv(?=[46])|Git[HL][ua]b/g, (word) => word[0] + word.slice(1).toLowerCase())
    .replace(/(\p{Ll}|\d)(?=\p{Lu})|(\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu, '$& ')
    .replace(/[\s_-]+/g, ' ')
    .replace(/ \p{Lu}(?=\p{Ll})/gu, (initial) => initial.toLowerCase())
    .trim()
    .replace(/[^ ]+/g, spell);
  return capitalized(words) || JSON.stringify(key);
}

/** Words that prose writes in capitals for stress, or as the name of an argument. */
const SHOUTED = /^(all|any|dir|file|name|no|not|note|off|on|only|path|port|true|false|value)$/i;

/** Each trade has its own acronyms. A description that always writes "GTF" teaches that to "Gtf". */
export function spelledAsIn(description: string, label: string): string {
  if (!/[A-Z]{2}/.test(description)) return label;
  const written = description.split(/[^\w$<-]+/, 60);
  return label.replace(/\w{3,}/g, (word) => {
    const uses = written.filter((each) => each.toLowerCase() === word.toLowerCase());
    const isAcronym = uses.every((each) => /[A-Z]{2}/.test(each)) && !SHOUTED.test(word);
    return (isAcronym && uses[0]) || word;
  });
}

/** Plural endings → singular ones. The first that fits counts. */
const SINGULARS: [plural: RegExp, singular: string][] = [
  [/\b(child)ren$/i, '$1'],
  [/\b(p)eople$/i, '$1erson'],
  [/(ind|vert)ices$/i, '$1ex'],
  [/(cookie|movie|cache|[a-z]{2}ouse|[^t]ause|\buse)s$/i, '$1'],
  [/(ss|sh|ch|x|alias|us|hero)es$/i, '$1'],
  [/([^aeiou])ies$/i, '$1y'],
  [/(shel|hal)ves$/i, '$1f'],
  [/([^siu]|[A-Z]{2}|menu)s$/, '$1'],
];

/** What looks like a plural but names no one thing, commands, and phrases whose noun is not last. */
const NO_SINGULAR =
  /^(pick|choose|select|enter|add|enable|disable|show) |\b(series|species|news|alias|analyses|always|settings|details|contents|kubernetes|\w+ics|to|for|of|in|on|by|with|from|and|or|as|per|that)\b/i;

/** The singular of an English phrase that ends in a plural. */
export function singularOf(label: string): string | undefined {
  const phrase = label.replace(/^(an? )?(list|array|set) of | list$/i, '');
  const rule = SINGULARS.find(([plural]) => plural.test(phrase));
  return rule && !NO_SINGULAR.test(phrase) ? phrase.replace(...rule) : undefined;
}
