using System.Collections.Frozen;

namespace EquityWorkflows.Functions;

/// <summary>Every style, script and picture is compiled into the app, so no page needs another host.</summary>
internal sealed class AssetFunctions(Settings settings)
{
    private const string Folder = "assets/";

    private static readonly FrozenDictionary<string, (byte[] Bytes, string Version)> Assets = typeof(AssetFunctions)
        .Assembly.GetManifestResourceNames()
        .Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
        .ToFrozenDictionary(name => name[Folder.Length..], Load);

    /// <summary>Changes with the content, so browsers may keep an asset for ever.</summary>
    public static string UrlOf(string name) => $"/{Folder}{name}?v={Assets[name].Version}";

    public static IEnumerable<string> UrlsOf(string extension) =>
        Assets.Keys.Where(name => Path.GetExtension(name) == extension).Order(StringComparer.Ordinal).Select(UrlOf);

    [Function(nameof(Asset))]
    public IResult Asset([HttpTrigger(AuthorizationLevel.Anonymous, "get", Route = "assets/{name}")] HttpRequest request, string name)
    {
        request.HttpContext.Response.Harden(settings);
        if (!Assets.TryGetValue(name, out var asset))
        {
            return Results.NotFound();
        }

        request.HttpContext.Response.Headers.CacheControl = "public, max-age=31536000, immutable";
        return Results.Bytes(
            asset.Bytes,
            Path.GetExtension(name) switch
            {
                ".css" => "text/css; charset=utf-8",
                ".js" => "text/javascript; charset=utf-8",
                _ => "image/svg+xml",
            }
        );
    }

    private static (byte[] Bytes, string Version) Load(string resource)
    {
        using var stream = typeof(AssetFunctions).Assembly.GetManifestResourceStream(resource)!;
        var bytes = BinaryData.FromStream(stream).ToArray();
        return (bytes, ContentStore.HashOf(bytes)[..10]);
    }
}
