using System.Xml.Linq;
using Azure;
using Azure.Storage.Blobs.Models;
using Microsoft.AspNetCore.DataProtection.XmlEncryption;

namespace EquityWorkflows.Functions;

/// <summary>Data Protection encrypts only the keys that it makes, and accepts old ones for ever. This encrypts those that were stored in the clear.</summary>
internal static class KeyRingUpgrade
{
    private static readonly XNamespace DataProtection = "http://schemas.asp.net/2015/03/dataProtection";

    public static async Task EncryptAsync(StorageAccount account, KeyRingCipher cipher, CancellationToken cancel)
    {
        while (await account.KeyRing.ExistsAsync(cancel))
        {
            var stored = (await account.KeyRing.DownloadContentAsync(cancel)).Value;
            var ring = XDocument.Load(stored.Content.ToStream());
            var secrets = ring.Descendants().Where(element => (bool?)element.Attribute(DataProtection + "requiresEncryption") == true).ToList();
            if (secrets.Count == 0)
            {
                return;
            }

            secrets.ForEach(secret => secret.ReplaceWith(Encrypted(secret, cipher)));
            try
            {
                var unchanged = new BlobUploadOptions { Conditions = new() { IfMatch = stored.Details.ETag } };
                await account.KeyRing.UploadAsync(BinaryData.FromString(ring.ToString(SaveOptions.DisableFormatting)), unchanged, cancel);
            }
            catch (RequestFailedException overtaken) when (overtaken.Status == 412)
            {
                // Another instance wrote the ring first, so it is read again.
            }
        }
    }

    /// <summary>It is opened once before it replaces the only copy, in case the identity may wrap and not unwrap.</summary>
    private static XElement Encrypted(XElement secret, KeyRingCipher cipher)
    {
        EncryptedXmlInfo encrypted = cipher.Encrypt(secret);
        cipher.Decrypt(encrypted.EncryptedElement);
        return new(
            DataProtection + "encryptedSecret",
            new XAttribute("decryptorType", encrypted.DecryptorType.AssemblyQualifiedName!),
            encrypted.EncryptedElement
        );
    }
}
