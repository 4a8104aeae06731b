using System.Security.Cryptography;
using Azure.Core.Cryptography;
using Azure.Security.KeyVault.Keys;
using Azure.Security.KeyVault.Keys.Cryptography;
using EquityWorkflows.Cli;
using EquityWorkflows.Functions;
using EquityWorkflows.Storage;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.Extensions.DependencyInjection;
using Moq;

namespace EquityWorkflows.App.Tests;

/// <summary>The vault is Key Vault's own client, working on an RSA key in memory.</summary>
public class KeyRingTests
{
    private const string Key = "https://vault.example.com/keys/key-ring";

    [Fact]
    public async Task A_ring_in_the_clear_is_encrypted_where_it_is_still_opens_and_is_useless_without_the_vault()
    {
        using var rsa = RSA.Create(2048);
        var vault = new Mock<IKeyEncryptionKeyResolver>(MockBehavior.Strict);
        var client = new CryptographyClient(new JsonWebKey(rsa, true, [KeyOperation.WrapKey, KeyOperation.UnwrapKey]) { Id = Key + "/1" });
        vault.Setup(own => own.Resolve(It.IsIn(Key, Key + "/1"), default)).Returns(client);
        await using var site = await TestSite.StartAsync();
        var link = new SignInLink(DemoStaff.Secretary, "/", site.Clock.GetUtcNow(), "once");
        var token = site.Get<MailLinks>().To(link, Language.Zh).Split("t=")[1];
        async Task<string> RingAsync() => (await site.Get<StorageAccount>().KeyRing.DownloadContentAsync()).Value.Content.ToString();
        async Task RestartAsync(string key)
        {
            await site.StopAsync();
            await site.StartAgainAsync(options =>
                options with
                {
                    Configuration = new Dictionary<string, string> { ["Equity:KeyRingKey"] = key },
                    ConfigureServices = services => services.AddSingleton(vault.Object),
                }
            );
        }

        Assert.Contains("masterKey", await RingAsync());
        await RestartAsync(Key);
        Assert.Equal(link, site.Get<MailLinks>().ReadSignIn(token));
        site.Get<IKeyManager>().CreateNewKey(DateTimeOffset.UtcNow.AddDays(80), DateTimeOffset.UtcNow.AddDays(170));
        await RestartAsync(Key);

        Assert.DoesNotContain("masterKey", await RingAsync());
        Assert.Equal(2, site.Get<IKeyManager>().GetAllKeys().Count(key => key.CreateEncryptor() is not null));
        await RestartAsync(null);
        Assert.Null(site.Get<MailLinks>().ReadSignIn(token));
    }
}
