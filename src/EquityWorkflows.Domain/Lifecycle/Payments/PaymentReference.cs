using System.Buffers.Binary;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;

namespace EquityWorkflows.Domain;

/// <summary>
/// What a holder writes in a transfer's memo: GQ and 12 digits, one for each holding. It is worked out and not stored, and people keep it for
/// years, so the method must never change. With so many digits a slip of the finger gives nobody else's.
/// </summary>
internal static class PaymentReference
{
    public const string Prefix = "GQ";

    public static string Of(Company company, Plan plan, Grant grant, string person)
    {
        var hash = SHA256.HashData(Encoding.UTF8.GetBytes($"{company.Id}\n{plan.Id}\n{grant.Id}\n{person}"));
        return Prefix + (BinaryPrimitives.ReadUInt64BigEndian(hash) % 1_000_000_000_000).ToString("D12", CultureInfo.InvariantCulture);
    }
}
