using System.Security.Cryptography;
using System.Text;
using System.Xml.Linq;
using Azure.Core.Cryptography;
using Microsoft.AspNetCore.DataProtection.XmlEncryption;
using Microsoft.Extensions.DependencyInjection;

namespace EquityWorkflows.Functions;

/// <summary>
/// Encrypts each key of the ring with AES-GCM, under a key of its own that Key Vault wraps. The ring names this class, so its name is a stored
/// format, and Data Protection builds it from the container alone.
/// </summary>
internal sealed class KeyRingCipher(IServiceProvider services) : IXmlEncryptor, IXmlDecryptor
{
    private const string Wrapping = "RSA-OAEP-256";

    private const int KeyBytes = 32,
        NonceBytes = 12,
        TagBytes = 16;

    private Uri VaultKey =>
        services.GetRequiredService<Settings>().KeyRingKey ?? throw new CryptographicException("The key ring is encrypted, and Equity__KeyRingKey is not set.");

    public EncryptedXmlInfo Encrypt(XElement plaintextElement)
    {
        var plain = Encoding.UTF8.GetBytes(plaintextElement.ToString(SaveOptions.DisableFormatting));
        var (key, nonce) = (RandomNumberGenerator.GetBytes(KeyBytes), RandomNumberGenerator.GetBytes(NonceBytes));
        var (value, tag) = (new byte[plain.Length], new byte[TagBytes]);
        using var aes = new AesGcm(key, TagBytes);
        aes.Encrypt(nonce, plain, value, tag);

        var wrapper = Resolve(VaultKey.AbsoluteUri);
        static XElement Part(string name, byte[] bytes) => new(name, Convert.ToBase64String(bytes));
        var encrypted = new XElement(
            "encryptedKey",
            new XElement("kid", wrapper.KeyId),
            Part("key", wrapper.WrapKey(Wrapping, key)),
            Part("nonce", nonce),
            Part("tag", tag),
            Part("value", value)
        );
        return new(encrypted, typeof(KeyRingCipher));
    }

    public XElement Decrypt(XElement encryptedElement)
    {
        byte[] Part(string name) => Convert.FromBase64String((string?)encryptedElement.Element(name) ?? "");
        var value = Part("value");
        var plain = new byte[value.Length];
        using var aes = new AesGcm(Resolve(VersionOfOurKey((string?)encryptedElement.Element("kid"))).UnwrapKey(Wrapping, Part("key")), TagBytes);
        aes.Decrypt(Part("nonce"), value, Part("tag"), plain);
        return XElement.Parse(Encoding.UTF8.GetString(plain));
    }

    /// <summary>Any version will do, so the key can be rotated. The ring cannot send the app, with its token, to another address.</summary>
    private string VersionOfOurKey(string? named)
    {
        static string KeyOf(Uri id) => id.GetLeftPart(UriPartial.Authority) + string.Concat(id.Segments.Take(3)).TrimEnd('/');
        return Uri.TryCreate(named, UriKind.Absolute, out var id) && KeyOf(id).Equals(KeyOf(VaultKey), StringComparison.OrdinalIgnoreCase)
            ? id.AbsoluteUri
            : throw new CryptographicException("The key ring was encrypted with another key than Equity__KeyRingKey.");
    }

    private IKeyEncryptionKey Resolve(string id) => services.GetRequiredService<IKeyEncryptionKeyResolver>().Resolve(id);
}
