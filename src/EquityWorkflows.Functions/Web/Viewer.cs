using Microsoft.AspNetCore.Components;

namespace EquityWorkflows.Functions;

/// <summary>Who is reading a page or a message, and in which language.</summary>
/// <param name="Path">Of the page, with its query.</param>
public sealed record Viewer(Language Language, string Path, DateOnly Today)
{
    /// <summary>Empty unless signed in.</summary>
    public string Email { get; init; } = "";

    public string Session { get; init; } = "";

    public string Csrf { get; init; } = "";

    public bool IsSignedIn => Email.Length > 0;
}

/// <summary>The base of every component.</summary>
public abstract class View : ComponentBase
{
    [CascadingParameter]
    public required Viewer Viewer { get; set; }

    protected string T(string zh, string en) => Viewer.Language == Language.Zh ? zh : en;

    protected string T(Text text) => text.In(Viewer.Language);
}
