using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

internal static partial class GrantReader
{
    public static List<GrantTerms> Grants(PlanFileValue term, GateCatalogue gates) =>
        [.. term.Entries(10).Select(entry => Grant(entry.Key, entry.Value, gates))];

    public static ReserveTerms? Reserve(PlanFileValue term, List<GrantTerms> grants, GateCatalogue gates)
    {
        if (!term.Exists)
        {
            return null;
        }

        var section = term.Section("reserve").Cited();
        return new(
            section.Need("shares").Shares() ?? 0,
            section["instruments"].Exists ? section["instruments"].Choices<Instrument>() : [.. grants.Select(g => g.Instrument).Distinct()],
            ScheduleReader.Read(section.Need("schedules"), gates, ofReserve: true),
            section["price"].Price(),
            section["life-months"].Months(1)
        )
        {
            Conditions = Conditions(section["conditions"], gates),
        };
    }

    private static GrantTerms Grant(PlanFileValue key, PlanFileValue term, GateCatalogue gates)
    {
        var id = key.Words() ?? "";
        if (id == ReserveTerms.Id)
        {
            key.Conflict("预留部分请写在顶层的 reserve 下。", "The reserve goes under the top-level key reserve.");
        }
        else if (!Id().IsMatch(id) || id.StartsWith(ReserveTerms.Id, StringComparison.Ordinal))
        {
            key.Refuse(
                "bad-id",
                "授予的名称应以小写字母开头，由不超过 24 个小写字母、数字和连字符组成，且不以 reserve 开头，如 first。",
                "A grant's id is up to 24 lower-case letters, digits and hyphens, starting with a letter and not with 'reserve', such as first."
            );
        }

        var faults = term.Reading.Faults;
        var section = term.Section("grant").Cited();
        var grant = new GrantTerms(
            id,
            section.Need("instrument").Choice<Instrument>() ?? default,
            section.Need("shares").Shares() ?? 0,
            section.Need("price").Price() ?? 0,
            ScheduleReader.Read(section.Need("schedules"), gates, ofReserve: false),
            Basis(section["price-basis"])
        )
        {
            Conditions = Conditions(section["conditions"], gates),
        };
        return grant with { Valuation = ValuationReader.Read(section["valuation"], term.Reading.Faults == faults ? grant : null) };
    }

    private static GrantConditions? Conditions(PlanFileValue term, GateCatalogue gates)
    {
        var section = term.Section("conditions");
        var (name, year) = (section.Need("gate"), section.Need("year").Year());
        if (name.Node?.Scalar == "none")
        {
            name.Conflict("没有授予条件的，请删除 conditions。", "Where there are no grant conditions, remove conditions.");
        }

        return name.Exists && gates.For(name, year, term) is { } gate ? new(year ?? 0, gate, section.Clause) : null;
    }

    private static PriceBasis? Basis(PlanFileValue term)
    {
        var section = term.Section("price-basis").Cited();
        var days = section["average-days"].Whole(1, 999) ?? 20;
        if (days is not (20 or 60 or 120))
        {
            section["average-days"].Refuse("out-of-range", "应为 20、60 或 120。", "This must be 20, 60 or 120.");
        }

        return term.Exists
            ? new(section.Need("one-day").Price() ?? 0, section.Need("average").Price() ?? 0, days, section["adviser-opinion"].Flag() ?? false)
            {
                NetAssets = section["net-assets"].Price(),
            }
            : null;
    }

    [GeneratedRegex(@"^[a-z][a-z0-9-]{0,23}\z")]
    private static partial Regex Id();
}
