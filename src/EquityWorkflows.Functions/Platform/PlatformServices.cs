using Azure.Core.Cryptography;
using Azure.Core.Pipeline;
using Azure.Security.KeyVault.Keys.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;

namespace EquityWorkflows.Functions;

internal static class PlatformServices
{
    /// <summary>Settings, storage clients, the key ring and the mail transport. Refuses at once if a setting is missing or malformed.</summary>
    internal static IServiceCollection AddPlatform(this IServiceCollection services, IConfiguration configuration)
    {
        var reader = new SettingsReader(configuration);
        var settings = Settings.Read(reader);
        var storage = StorageConnection.Read(reader);
        RefusedException.ThrowIfAny(reader.Problems);

        services.AddSingleton(settings);
        services.TryAddSingleton(TimeProvider.System);
        services.AddSingleton(provider => storage.Open(settings.StoragePrefix, [.. provider.GetServices<HttpPipelinePolicy>()]));
        services.AddHostedService<StorageSetup>();

        // The name is part of every protected payload: changing it voids all sessions and links.
        services
            .AddDataProtection()
            .SetApplicationName("EquityWorkflows")
            .PersistKeysToAzureBlobStorage(provider => provider.GetRequiredService<StorageAccount>().KeyRing);
        services.AddSingleton<KeyRingCipher>().AddSingleton<FloodGate>();
        services.TryAddSingleton<IKeyEncryptionKeyResolver>(_ => new KeyResolver(storage.Identity));
        services.AddOptions<KeyManagementOptions>().Configure<KeyRingCipher>((keys, cipher) => keys.XmlEncryptor = settings.KeyRingKey is null ? null : cipher);

        // Below Warning these write whole URLs, and so the tokens of emailed links, into the log.
        services.AddLogging(logging =>
            logging.AddFilter("Microsoft.AspNetCore", LogLevel.Warning).AddFilter("System.Net.Http", LogLevel.Warning).AddFilter("Azure", LogLevel.Warning)
        );

        services.TryAddSingleton<IMailSender>(provider =>
            settings.Mail.SmtpHost is null ? new SendGridSender(settings.Mail) : new SmtpSender(settings.Mail, provider.GetRequiredService<TimeProvider>())
        );
        return services;
    }
}
