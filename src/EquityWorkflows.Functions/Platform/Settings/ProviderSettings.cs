namespace EquityWorkflows.Functions;

/// <summary>The OpenID Connect provider behind the company's own sign-in.</summary>
/// <param name="Authority">Its issuer, under which its configuration is published.</param>
internal sealed record ProviderSettings(Uri Authority, string ClientId, string ClientSecret)
{
    private const string AuthorityKey = "Equity:SignIn:Authority",
        ClientIdKey = "Equity:SignIn:ClientId",
        ClientSecretKey = "Equity:SignIn:ClientSecret";

    /// <summary>Null where none of the three is set. One alone is a mistake, and not a reason to fall back on emailed links.</summary>
    public static ProviderSettings? Read(SettingsReader reader) =>
        (reader.Optional(AuthorityKey) ?? reader.Optional(ClientIdKey) ?? reader.Optional(ClientSecretKey)) is null
            ? null
            : new(
                reader.Address(AuthorityKey),
                reader.Required(ClientIdKey, new("本应用在身份提供方处的客户端 ID", "the app's client id at the identity provider")),
                reader.Required(ClientSecretKey, new("本应用在身份提供方处的客户端密钥", "the app's client secret at the identity provider"))
            );

    /// <summary>Leaves out the secret, which a record would print.</summary>
    public override string ToString() => $"{ClientId} at {Authority}";
}
