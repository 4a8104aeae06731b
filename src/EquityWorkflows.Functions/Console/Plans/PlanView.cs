using Microsoft.AspNetCore.Components;

namespace EquityWorkflows.Functions;

/// <summary>The base of the parts of a plan's page.</summary>
public abstract class PlanView : View
{
    [Parameter]
    public required Visit Visit { get; set; }

    [Parameter]
    public required Plan Plan { get; set; }

    /// <summary>Positions are as at the end of this day; as they stand, if null.</summary>
    [Parameter]
    public DateOnly? AsOf { get; set; }

    protected Company Company => Visit.Company;

    protected Act ActOf<TCommand>(params (string Field, string Value)[] fields)
        where TCommand : Command => Act.Of<TCommand>([("plan", Plan.Id), .. fields]);

    /// <summary>The address of the page that explains a figure.</summary>
    protected string Why(string what, Grant? grant = null, Tranche? tranche = null, string? person = null) =>
        Urls.With(
            $"{Paths.Company(Visit)}/why",
            ("plan", Plan.Id),
            ("what", what),
            ("grant", grant?.Id),
            ("tranche", tranche?.Id),
            ("person", person),
            ("asOf", AsOf?.Iso())
        );
}
