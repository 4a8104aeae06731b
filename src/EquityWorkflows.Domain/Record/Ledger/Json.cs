using System.Security.Cryptography;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using System.Text.Unicode;

namespace EquityWorkflows.Domain;

/// <summary>The one JSON dialect of the ledger, the API and the command line.</summary>
public static class Json
{
    public static JsonSerializerOptions Options { get; } =
        new()
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            Converters = { new ChoiceConverter() },
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
            RespectNullableAnnotations = true,
            AllowDuplicateProperties = false,
            AllowOutOfOrderMetadataProperties = true,
            Encoder = JavaScriptEncoder.Create(UnicodeRanges.All),
            MaxDepth = 48,
            TypeInfoResolver = new DefaultJsonTypeInfoResolver { Modifiers = { RequireNonNullableParameters, NameCommandsAndEvents } },
        };

    public static string Write<T>(T value) => JsonSerializer.Serialize(value, Options);

    public static T Read<T>(string json) => JsonSerializer.Deserialize<T>(json, Options) ?? throw new JsonException("The document is null.");

    /// <summary>The SHA-256 of a value's JSON, in lower-case hex.</summary>
    public static string Fingerprint<T>(T value) => Convert.ToHexStringLower(SHA256.HashData(JsonSerializer.SerializeToUtf8Bytes(value, Options)));

    private static void NameCommandsAndEvents(JsonTypeInfo type)
    {
        if (type.Type == typeof(Command))
        {
            NameKinds(type, "command", Catalog.Commands);
        }
        else if (type.Type == typeof(LedgerEvent))
        {
            NameKinds(type, "type", Catalog.Events);
        }
    }

    private static void NameKinds(JsonTypeInfo type, string discriminator, IReadOnlyDictionary<string, Type> kinds)
    {
        type.PolymorphismOptions = new() { TypeDiscriminatorPropertyName = discriminator };
        foreach (var (name, kind) in kinds)
        {
            type.PolymorphismOptions.DerivedTypes.Add(new(kind, name));
        }
    }

    // Nulls are left out when writing, so a nullable parameter may be absent; any other without a default may not.
    private static void RequireNonNullableParameters(JsonTypeInfo type)
    {
        foreach (var property in type.Properties)
        {
            if (property.Set is not null && property.AssociatedParameter is { HasDefaultValue: false, IsNullable: false, IsMemberInitializer: false })
            {
                property.IsRequired = true;
            }
        }
    }
}
