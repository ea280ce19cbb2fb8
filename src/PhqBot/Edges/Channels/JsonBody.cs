using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace PhqBot.Edges.Channels;

internal static partial class JsonBody
{
    public const int Deepest = 32;
    private static readonly JsonSerializerOptions Options = new(JsonSerializerDefaults.Web) { MaxDepth = Deepest };

    /// <summary>The request's JSON, or null if there is none or it is not of this shape.</summary>
    public static async Task<T?> ReadAsync<T>(HttpRequest request)
        where T : class
    {
        using var reader = new StreamReader(request.Body, Encoding.UTF8);
        return Parse<T>(await reader.ReadToEndAsync());
    }

    public static T? Parse<T>(string json)
        where T : class
    {
        try
        {
            // Half an emoji, cut by a client, would otherwise cost the whole message.
            return JsonSerializer.Deserialize<T>(
                Escapes().Replace(json, escape => escape.Groups["half"].Success ? "\\uFFFD" : escape.Value),
                Options
            );
        }
        catch (JsonException)
        {
            return null;
        }
    }

    /// <summary>Undefined if there is none, so that a path can be followed without checks.</summary>
    public static JsonElement Child(this JsonElement parent, string name) =>
        parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var child) ? child : default;

    public static string? Field(this JsonElement parent, string name) =>
        parent.Child(name) is { ValueKind: JsonValueKind.String } field ? field.GetString() : null;

    [GeneratedRegex(@"\\\\|\\ud[89ab]..\\ud[c-f]..|(?<half>\\ud[89a-f]..)", RegexOptions.IgnoreCase)]
    private static partial Regex Escapes();
}
