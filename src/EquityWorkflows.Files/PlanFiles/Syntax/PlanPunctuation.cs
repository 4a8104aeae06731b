using System.Text;
using System.Text.RegularExpressions;

namespace EquityWorkflows.Files;

/// <summary>Turns the full-width spaces, colons and commas that a Chinese keyboard types into YAML's, where they are structure and not text.</summary>
internal static partial class PlanPunctuation
{
    public static string Mend(string yaml) =>
        string.Join('\n', yaml.TrimStart('\uFEFF').Replace("\r\n", "\n", StringComparison.Ordinal).Split('\n', '\r').Select(MendLine));

    private static string MendLine(string line)
    {
        var mended = new StringBuilder();
        var open = new Stack<char>();
        var (atStart, inKey) = (true, true);
        for (var i = 0; i < line.Length; i++)
        {
            var c = line[i];
            if (atStart && c is '"' or '\'' && Quoted().Match(line, i) is { Success: true } quoted)
            {
                mended.Append(quoted.Value);
                (i, atStart) = (i + quoted.Length - 1, false);
            }
            else if (c == '#' && (i == 0 || char.IsWhiteSpace(line[i - 1])))
            {
                return mended.Append(i == 0 ? "" : " ").Append(line.AsSpan(i)).ToString();
            }
            else if (atStart && (char.IsWhiteSpace(c) || (c == '-' && i + 1 < line.Length && char.IsWhiteSpace(line[i + 1]))))
            {
                mended.Append(
                    c switch
                    {
                        '\u3000' => "  ",
                        '\u00A0' => " ",
                        _ => c.ToString(),
                    }
                );
            }
            else if (inKey && c is ':' or '：' && !(open.TryPeek(out var within) && within == '['))
            {
                mended.Append(": ");
                (atStart, inKey) = (true, false);
            }
            else if (atStart && c is '{' or '[')
            {
                open.Push(c);
                mended.Append(c);
                inKey = true;
            }
            else if (open.TryPeek(out var around) && around == '{' && Thousands().IsMatch(line, i))
            {
                // YAML would end the value of {value: 5,485,826} at its first comma.
                continue;
            }
            else if (open.TryPeek(out var bracket) && (c == ',' || (c == '，' && (bracket == '[' || NextKey().IsMatch(line, i + 1)))))
            {
                mended.Append(", ");
                (atStart, inKey) = (true, true);
            }
            else
            {
                if (c is '}' or ']')
                {
                    open.TryPop(out _);
                }

                mended.Append(c);
                atStart = false;
            }
        }

        return mended.ToString();
    }

    [GeneratedRegex("""\G(?:"(?>[^"\\]+|\\.)*"|'(?>[^']+|'')*')""")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\G\s{0,8}[\w/+-]{1,40}\s?[:：]")]
    private static partial Regex NextKey();

    [GeneratedRegex(@"\G(?<=[:：]\s{0,8}[+-]?[1-9][0-9]{0,2}(?:[,，][0-9]{3}){0,4})[,，][0-9]{3}(?![0-9]|\s?[:：])")]
    private static partial Regex Thousands();
}
