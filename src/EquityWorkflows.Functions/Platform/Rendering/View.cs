using System.Globalization;
using Microsoft.AspNetCore.Components;

namespace EquityWorkflows.Functions;

/// <summary>The base of every component: the viewer's language and units.</summary>
public abstract class View : ComponentBase
{
    [CascadingParameter]
    public required Viewer Viewer { get; set; }

    protected string ShareUnit => UnitOf(CountUnit.Shares);

    protected string YuanUnit => Viewer.InWan ? T("万元", "10,000 yuan") : T("元", "yuan");

    /// <summary>For a drawing's coordinates.</summary>
    protected static string Percent(double fraction) => (fraction * 100).ToString("0.###", CultureInfo.InvariantCulture) + "%";

    protected string UnitOf(CountUnit unit) => T(Viewer.InWan ? unit.Wan : unit.One);

    protected string T(string zh, string en) => Viewer.Language == Language.Zh ? zh : en;

    protected string T(Text text) => text.In(Viewer.Language);

    /// <summary>Exact in either unit.</summary>
    protected string Shares(long shares) => Viewer.InWan ? Show.Number(shares / 10_000m) : Show.Count(shares);

    protected string Yuan(decimal yuan) => Show.Money(Viewer.InWan ? Rounding.Fen(yuan / 10_000) : yuan);
}
