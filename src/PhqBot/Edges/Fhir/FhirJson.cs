using System.Text.Json;

namespace PhqBot.Edges.Fhir;

/// <summary>Reads what another server sent without trusting its shape: a strict parser would refuse a whole answer for one odd field.</summary>
internal static class FhirJson
{
    /// <summary>Undefined, in which every path is empty, if it is not JSON.</summary>
    public static JsonElement Parse(string text)
    {
        try
        {
            return JsonElement.Parse(text);
        }
        catch (JsonException)
        {
            return default;
        }
    }

    /// <summary>Everything at a path such as <c>entry.resource</c>, through any arrays on the way.</summary>
    public static IEnumerable<JsonElement> Each(this JsonElement root, string path) =>
        path.Split('.')
            .Aggregate<string, IEnumerable<JsonElement>>([root], (parents, name) =>
                parents.SelectMany(parent => Children(parent, name))
            );

    public static IEnumerable<string> Texts(this JsonElement root, string path) =>
        root.Each(path).Where(value => value.ValueKind == JsonValueKind.String).Select(value => value.GetString()!);

    public static string? TextAt(this JsonElement root, string path) => root.Texts(path).FirstOrDefault();

    /// <summary>The values of a resource's identifiers in one system.</summary>
    public static IEnumerable<string> IdentifiersIn(this JsonElement resource, string system) =>
        resource.Each("identifier").Where(one => one.TextAt("system") == system).SelectMany(one => one.Texts("value"));

    private static JsonElement[] Children(JsonElement parent, string name)
    {
        if (parent.ValueKind != JsonValueKind.Object || !parent.TryGetProperty(name, out var child))
        {
            return [];
        }

        return child.ValueKind == JsonValueKind.Array ? [.. child.EnumerateArray()] : [child];
    }
}
