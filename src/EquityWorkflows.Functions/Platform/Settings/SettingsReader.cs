using System.Globalization;
using Microsoft.Extensions.Configuration;

namespace EquityWorkflows.Functions;

/// <summary>Reads settings and collects what is wrong with them. A problem never repeats the value, which may be a secret.</summary>
internal sealed class SettingsReader(IConfiguration configuration)
{
    private readonly List<Problem> problems = [];

    public IReadOnlyList<Problem> Problems => problems;

    public bool HasAnyUnder(string section) => configuration.GetSection(section).GetChildren().Any(child => !string.IsNullOrWhiteSpace(child.Value));

    /// <summary>A blank setting counts as a missing one.</summary>
    public string? Optional(string key) => configuration[key]?.Trim() is { Length: > 0 } text ? text : null;

    public string? Optional(string key, Text expected, Func<string, bool>? isValid)
    {
        var text = Optional(key);

        // App Service hands over the reference itself when it cannot read the secret.
        if (text?.StartsWith("@Microsoft.KeyVault(", StringComparison.OrdinalIgnoreCase) == true)
        {
            Add(
                "setting-unresolved",
                key,
                new(
                    "未能读取 Key Vault 引用。请确认机密存在且应用的标识有权读取。",
                    "The Key Vault reference was not resolved. Check that the secret exists and that the app's identity may read it."
                )
            );
            return null;
        }

        if (text is not null && isValid?.Invoke(text) == false)
        {
            Add("setting-malformed", key, new($"格式有误，应为{expected.Zh}。", $"This setting is malformed. It must be {expected.En}."));
            return null;
        }

        return text;
    }

    public string Required(string key, Text expected, Func<string, bool>? isValid = null)
    {
        if (Optional(key) is null)
        {
            Add("setting-missing", key, new($"缺少此设置，应为{expected.Zh}。", $"This setting is missing. It must be {expected.En}."));
        }

        return Optional(key, expected, isValid) ?? "";
    }

    /// <summary>Both ends of the range are included.</summary>
    public int? Number(string key, int least, int most)
    {
        var text = Optional(key, new($" {least} 至 {most} 的整数", $"a whole number from {least} to {most}"), digits =>
            int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
        );
        return text is null ? null : int.Parse(text, CultureInfo.InvariantCulture);
    }

    /// <summary>A required address. Secrets travel to it, so plain HTTP is for this machine only.</summary>
    public Uri Address(string key, bool allowPath = true)
    {
        var expected = allowPath
            ? new Text(" https 地址（本机可用 http）", "an https address (http only on this machine)")
            : new Text("不带路径的 https 地址（本机可用 http）", "an https address with no path (http only on this machine)");
        var text = Required(key, expected, text =>
            Uri.TryCreate(text, UriKind.Absolute, out var address)
            && (address.Scheme == Uri.UriSchemeHttps || (address.Scheme == Uri.UriSchemeHttp && address.IsLoopback))
            && address is { Query: "", Fragment: "", UserInfo: "" }
            && (allowPath || address.AbsolutePath == "/")
        );
        return new(text, UriKind.RelativeOrAbsolute);
    }

    private void Add(string code, string key, Text message) => problems.Add(new(code, message, Text.Plain(key.Replace(":", "__", StringComparison.Ordinal))));
}
