using System.Security.Claims;
using EquityWorkflows.Cli;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using OpenIddict.Abstractions;
using OpenIddict.Server;
using static OpenIddict.Server.OpenIddictServerEvents;

namespace EquityWorkflows.App.Tests;

/// <summary>A real OpenID Connect provider, OpenIddict, on loopback. It has one client, and signs in whoever <see cref="Claims"/> describes.</summary>
internal sealed class LocalProvider : IAsyncDisposable
{
    private const string ClientId = "equity",
        Secret = "an invented secret";

    private WebApplication web;

    /// <summary>Null refuses the sign-in.</summary>
    public Dictionary<string, object> Claims { get; set; }

    /// <summary>Leaves the claims out of the ID token, so that only the userinfo endpoint has them.</summary>
    public bool KeepsTokensThin { get; set; }

    public Uri Address { get; private set; }

    public Dictionary<string, string> Settings =>
        new()
        {
            ["Equity:SignIn:Authority"] = Address.AbsoluteUri,
            ["Equity:SignIn:ClientId"] = ClientId,
            ["Equity:SignIn:ClientSecret"] = Secret,
        };

    public static async Task<LocalProvider> StartAsync()
    {
        var socket = Loopback.Listen(0);
        var (provider, builder) = (new LocalProvider { Address = Loopback.AddressOf(socket) }, Loopback.CreateBuilder(socket));
        builder.Services.AddOpenIddict().AddServer(provider.Configure);
        provider.web = builder.Build();
        provider.web.UseAuthentication();
        await provider.web.StartAsync();
        return provider;
    }

    public ValueTask DisposeAsync() => web.DisposeAsync();

    private void Configure(OpenIddictServerBuilder server)
    {
        void On<T>(Action<T> handle)
            where T : BaseContext =>
            server.AddEventHandler<T>(handler =>
                handler.UseInlineHandler(context =>
                {
                    handle(context);
                    return default;
                })
            );

        server.SetAuthorizationEndpointUris("authorize").SetTokenEndpointUris("token").SetUserInfoEndpointUris("userinfo").RegisterScopes("email", "profile");
        server.AllowAuthorizationCodeFlow().RequireProofKeyForCodeExchange().AddEphemeralEncryptionKey().AddEphemeralSigningKey().EnableDegradedMode();
        server.UseAspNetCore().DisableTransportSecurityRequirement();
        On<ValidateAuthorizationRequestContext>(asked => RejectIf(asked, asked.ClientId != ClientId));
        On<ValidateTokenRequestContext>(asked => RejectIf(asked, (asked.ClientId, asked.ClientSecret) != (ClientId, Secret)));
        On<HandleAuthorizationRequestContext>(SignIn);
        On<HandleUserInfoRequestContext>(asked =>
            Claims.ToList().ForEach(claim => asked.Claims[claim.Key] = claim.Value is bool yes ? yes : (string)claim.Value)
        );
    }

    private static void RejectIf(BaseValidatingContext asked, bool isWrong)
    {
        if (isWrong)
        {
            asked.Reject("invalid_client");
        }
    }

    private void SignIn(HandleAuthorizationRequestContext asked)
    {
        if (Claims is null)
        {
            asked.Reject("access_denied");
            return;
        }

        var identity = new ClaimsIdentity("test").SetClaim("sub", "account-1");
        foreach (var (name, value) in KeepsTokensThin ? [] : Claims)
        {
            _ = value is bool yes ? identity.SetClaim(name, yes) : identity.SetClaim(name, (string)value);
        }

        asked.SignIn(new ClaimsPrincipal(identity).SetScopes("openid", "email").SetDestinations(_ => ["id_token"]));
    }
}
